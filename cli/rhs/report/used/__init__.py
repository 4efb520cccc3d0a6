"""Which of the rows in a scenario's input tables it used. Those tables hold other scenarios' rows too."""
