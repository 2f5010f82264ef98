meshdeck_module(firmware LINKS base fleet api_messages api coap csmp query)
