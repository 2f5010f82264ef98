meshdeck_module(editing LINKS base events fleet inventory api_messages query)
