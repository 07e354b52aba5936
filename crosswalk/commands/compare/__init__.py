"""Did everything arrive?"""
