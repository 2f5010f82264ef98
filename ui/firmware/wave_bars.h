#pragma once

#include "models/api/firmware.pb.h"

#include <QWidget>

namespace meshdeck::ui {

/// A bar for each wave, divided by the stages of its devices.
class WaveBars : public QWidget {
    Q_OBJECT

public:
    void setRollout(const api::Rollout& rollout);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    api::Rollout m_rollout;
};

} // namespace meshdeck::ui
