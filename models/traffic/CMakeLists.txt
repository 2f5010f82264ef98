meshdeck_module(traffic LINKS base coap csmp capture schc api_messages PRIVATE_LINKS observe oscore pm)
