"""The least concrete sections with which the model passes drift and stability."""
