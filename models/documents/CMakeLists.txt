meshdeck_module(documents LINKS base api inventory views PRIVATE_LINKS Qt6::Gui)
