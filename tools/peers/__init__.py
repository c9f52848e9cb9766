"""What a user would pick instead: a general solver on a direct model of the instance."""
