#pragma once

#include "models/api/firmware.pb.h"

#include <QWidget>

class QLabel;

namespace meshdeck::ui {

class HealthBars;

/// The verdict on a rollout's image in one sentence, over a small chart for each measure.
class HealthView : public QWidget {
    Q_OBJECT

public:
    HealthView();

    void setHealth(const api::Health& health);

private:
    QLabel* m_verdict;
    HealthBars* m_bars;
    QLabel* m_basis;
};

} // namespace meshdeck::ui
