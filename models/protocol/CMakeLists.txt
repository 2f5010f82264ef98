add_subdirectory(coap)
add_subdirectory(oscore)
add_subdirectory(csmp)
add_subdirectory(schc)
