from scripts.sweden.command import main

main()
