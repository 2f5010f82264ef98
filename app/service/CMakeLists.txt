add_subdirectory(files)
add_subdirectory(runtime)
add_subdirectory(transport)
add_subdirectory(cluster)
add_subdirectory(modules)
meshdeck_module(service LINKS base api cluster net service_cluster service_files service_modules service_runtime
    service_transport store directory fleet observe pm settings)
