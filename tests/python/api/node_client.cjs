// Runs queries on a result file through DuckDB's Node client, and prints their rows as JSON.
const duckdb = require("@duckdb/node-api");
const [file, ...queries] = process.argv.slice(2);

(async () => {
  const instance = await duckdb.DuckDBInstance.create(file, { access_mode: "READ_ONLY" });
  const connection = await instance.connect();
  const answers = [];
  for (const query of queries) {
    answers.push((await connection.runAndReadAll(query)).getRowObjectsJson());
  }
  console.log(JSON.stringify(answers));
})();
