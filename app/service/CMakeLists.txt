meshdeck_module(service LINKS net api fleet firmware editing jobs watch pm proxy tunnel coap_transport store cluster remote)
