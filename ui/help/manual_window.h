#pragma once

class QString;
class QWidget;

namespace meshdeck::ui {

/// Shows a page of the manual in a window beside the console. `parent` has at most one such window.
void showManual(QWidget* parent, const QString& link);

} // namespace meshdeck::ui
