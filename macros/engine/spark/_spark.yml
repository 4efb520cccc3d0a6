version: 2

macros:
  - {name: spark__seed_text, description: seed_text on Spark.}
  - name: spark_file
    description: A file or folder as a Spark relation. Brackets and stars in its path are no pattern.
    arguments: [{name: format, type: string}, {name: path, type: string}]
  - name: spark_lines
    description: A Spark query of a text file's lines.
    arguments: [{name: path, type: string}, {name: encoding, type: string}]
  - {name: spark__file_stamp, description: file_stamp on Spark.}
  - {name: spark__first_lines, description: first_lines on Spark.}
  - {name: spark__csv_relation, description: csv_relation on Spark.}
  - {name: spark__broken_lines, description: broken_lines on Spark.}
  - {name: spark__parquet_relation, description: parquet_relation on Spark.}
  - {name: spark__file_row_number, description: file_row_number on Spark.}
  - {name: spark__replace_table, description: replace_table on Spark.}
  - {name: spark__reorder_joins, description: "Nothing, since Spark keeps the written order."}
  - {name: spark__clear_scenarios, description: clear_scenarios on Spark.}
  - {name: spark__create_mart, description: create_mart on Spark.}
  - {name: spark__contracted_values, description: contracted_values on Spark.}
  - {name: spark__store_descriptions, description: store_descriptions on Spark.}
  - {name: spark__update_scenarios, description: update_scenarios on Spark.}
  - {name: spark__text_literal, description: text_literal on Spark.}
  - {name: spark__identifier, description: identifier on Spark.}
  - {name: spark__hex_number, description: hex_number on Spark.}
  - {name: spark__hash_of_rows, description: hash_of_rows on Spark.}
  - {name: spark__matches, description: matches on Spark.}
  - {name: spark__run_together, description: "run_together on Spark, which takes one statement at a time."}
  - {name: spark__record, description: record on Spark.}
  - {name: spark__list_of, description: list_of on Spark.}
  - {name: spark__list_item, description: list_item on Spark.}
  - {name: spark__computed_once, description: "Nothing, since Spark has no such word."}
  - {name: spark__without_broadcast, description: without_broadcast on Spark.}
  - {name: spark__explode, description: explode on Spark.}
  - {name: spark__explode_numbers, description: explode_numbers on Spark.}
  - {name: spark__json_text, description: json_text on Spark.}
  - {name: spark__json_field, description: json_field on Spark.}
  - {name: spark__replaced, description: replaced on Spark.}
  - {name: spark__listed, description: listed on Spark.}
  - {name: spark__explode_list, description: explode_list on Spark.}
  - {name: spark__failure, description: failure on Spark.}
