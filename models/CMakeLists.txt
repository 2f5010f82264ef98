meshdeck_subfolders()
