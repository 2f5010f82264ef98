meshdeck_module(service LINKS net api fleet firmware editing jobs watch pm proxy coap_transport store)
