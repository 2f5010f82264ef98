meshdeck_module(editing LINKS base fleet inventory api_messages query)
