#pragma once

#include "ui/dashboards/shared_time.h"

#include <QWidget>

class QButtonGroup;

namespace meshdeck::ui {

/// Chooses the time of all panels: a span up to the present, or any other period.
class TimePicker : public QWidget {
    Q_OBJECT

public:
    explicit TimePicker(SharedTime& time);

private:
    void showChoice();
    void askForPeriod();

    SharedTime& m_time;
    QButtonGroup* m_choices; ///< The ID of each is its seconds, and 0 for another period.
};

/// The span of a live time, or else the two ends of the period.
[[nodiscard]] QString periodText(const SharedTime& time);

} // namespace meshdeck::ui
