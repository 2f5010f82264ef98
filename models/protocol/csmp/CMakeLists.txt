meshdeck_protos(csmp_messages)
meshdeck_module(csmp LINKS base coap csmp_messages PRIVATE_LINKS OpenSSL::Crypto)
qt_add_resources(csmp cisco_tlvs PREFIX / FILES cisco/tlvs.proto)
