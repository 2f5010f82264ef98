#pragma once

#include <QWidget>

namespace meshdeck::test {

/// One that takes the focus, and is not a part of another.
bool isControl(const QWidget& widget);
QString placeOf(const QWidget* widget);

/// Whether every control in it has a name for screen readers, and lets the Tab key pass. It warns of each other one.
bool isAccessible(const QWidget& top);

} // namespace meshdeck::test
