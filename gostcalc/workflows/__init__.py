"""Jobs that run the checks of a member many times: force tables, choosing bars, comparing codes."""
