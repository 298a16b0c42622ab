# The question's usual image, with Java and NumPy added. Push it where PrairieLearn can pull it, and name it in info.json.
FROM node:22-bookworm
RUN apt-get update \
  && apt-get install -y --no-install-recommends default-jdk-headless python3-numpy \
  && rm -rf /var/lib/apt/lists/*
