meshdeck_module(pm LINKS base coap oscore capture keyring events settings api_messages pm_option)
