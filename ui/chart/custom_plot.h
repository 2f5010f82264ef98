#pragma once

// QCustomPlot's header uses two of the keywords that this project switches off.
#define signals Q_SIGNALS // NOLINT(readability-identifier-naming)
#define foreach Q_FOREACH // NOLINT(readability-identifier-naming)
#include <qcustomplot.h>
#undef signals
#undef foreach
