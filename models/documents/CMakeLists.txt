meshdeck_module(documents LINKS base api geo inventory views PRIVATE_LINKS Qt6::Gui)
