rhs:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: rhs.duckdb
      threads: 1  # One model at a time. DuckDB spreads each query over every core.
      config_options:
        storage_compatibility_version: v1.0.0  # BI drivers built on DuckDB 1.x can open the file.
        autoinstall_known_extensions: false
        # Past this DuckDB works from disk. With no limit it keeps every written page in memory.
        memory_limit: "{{ env_var('RHS_MEMORY_LIMIT', '2500MB') }}"
      attach:
        # Working tables stay out of the result file. The CLI keeps them in memory.
        - path: "{{ env_var('RHS_WORK_DATABASE', 'rhs_work.duckdb') }}"
          alias: work

    # Spark on this machine, reachable from nowhere else.
    spark:
      type: spark
      method: session
      host: localhost
      schema: default
      threads: 1  # Two threads would race to create the local metastore.
      server_side_parameters:
        spark.master: local[*]
        spark.driver.host: 127.0.0.1
        spark.driver.bindAddress: 127.0.0.1
        spark.driver.memory: 4g
        spark.driver.extraJavaOptions: -Xss16m  # Each year of a recursion deepens the query's plan.
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        spark.log.level: ERROR
        spark.sql.shuffle.partitions: "2"
        spark.sql.session.timeZone: UTC
        # The metabolic model and the projection recurse once for each year of life.
        spark.sql.cteRecursionLevelLimit: "200"
        spark.sql.cteRecursionRowLimit: "-1"
        # The cost regression is ten Newton steps, one query within the next.
        spark.sql.analyzer.maxIterations: "1000"

    # A cluster, through its Thrift server. docs/how-to/spark.md says how to start that.
    cluster:
      type: spark
      method: thrift
      host: "{{ env_var('RHS_SPARK_HOST', '127.0.0.1') }}"
      port: "{{ env_var('RHS_SPARK_PORT', '10000') | as_number }}"
      user: "{{ env_var('RHS_SPARK_USER', 'rhs') }}"
      schema: default
      threads: 4
      poll_interval: 1
      query_retries: 0  # An insert that is sent again after a lost connection could add its rows twice.
      server_side_parameters:
        # The server ignores a setting that lacks this prefix, such as the one for ANSI that dbt-spark sends.
        "set:hiveconf:spark.sql.ansi.enabled": "false"
        "set:hiveconf:spark.sql.session.timeZone": UTC
        "set:hiveconf:spark.sql.cteRecursionLevelLimit": "200"
        "set:hiveconf:spark.sql.cteRecursionRowLimit": "-1"
        "set:hiveconf:spark.sql.analyzer.maxIterations": "1000"
