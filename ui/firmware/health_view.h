#pragma once

#include "models/api/firmware.pb.h"

#include "models/api/plans.pb.h"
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
    /// In place of that, a version against the others.
    void setVersion(const api::CompareVersions::Version& version);

private:
    QLabel* m_verdict;
    HealthBars* m_bars;
    QLabel* m_basis;
};

} // namespace meshdeck::ui
