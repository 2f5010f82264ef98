meshdeck_module(http LINKS base api csmp views)

# The generated classes lack the comments of the .proto files, which openapi.json needs.
file(GLOB protos CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/models/api/*.proto)
set(descriptors ${CMAKE_CURRENT_BINARY_DIR}/descriptors.pb)
add_custom_command(OUTPUT ${descriptors}
    COMMAND protobuf::protoc -I ${PROJECT_SOURCE_DIR} --include_imports --include_source_info -o ${descriptors} ${protos}
    DEPENDS ${protos} VERBATIM)
qt_add_resources(http api_descriptors PREFIX /http BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${descriptors})
qt_add_resources(http api_glossary PREFIX /http FILES glossary.txt)
