// Stands in for the headers of C++ before it had namespaces.
#pragma once
#include <fstream>
#include <iomanip>
#include <iostream>
using namespace std;
