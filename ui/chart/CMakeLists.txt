meshdeck_module(ui_chart QOBJECTS FLAVOUR widgets LINKS ui_widgets PRIVATE_LINKS QCustomPlotQt6::QCustomPlotQt6)
