meshdeck_module(traffic LINKS base coap csmp capture schc api_messages pm_option PRIVATE_LINKS observe oscore pm)
