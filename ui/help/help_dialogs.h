#pragma once

#include "ui/widgets/page.h"

namespace meshdeck::ui {

void openAboutDialog(QWidget* parent);
/// Lists the keys that the window's and the pages' actions and buttons really have.
void openShortcutsDialog(QWidget* window, const QList<Page*>& pages);

} // namespace meshdeck::ui
