from scripts.reference.pages import write

write()
