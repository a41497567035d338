"""The screens, their tabs, and the dialogs. Each is a `Page`."""
