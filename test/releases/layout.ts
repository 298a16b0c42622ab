/** What a release's folder holds, as the commands that write it. They are run in that folder. */
const GRADE = "grade inputs/lab.yaml inputs/submissions --roster inputs/roster.csv";

export const WRITES = {
  graded: `${GRADE} --out graded`,
  firstShard: `${GRADE} --shard 1/2 --out shard-1`,
  secondShard: `${GRADE} --shard 2/2 --out shard-2`,
  result: "check inputs/lab.yaml inputs/one-student --student 103 --format json --out result.json",
  handout: "pack inputs/lab.yaml --for student --lang js --roster inputs/roster.csv --out handout --key handout-key",
};
