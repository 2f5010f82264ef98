meshdeck_module(audience LINKS base api_messages events fleet observe)
