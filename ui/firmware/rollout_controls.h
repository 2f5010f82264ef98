#pragma once

#include "models/api/client.h"
#include "models/api/firmware.pb.h"
#include "models/base/time.h"

#include <QWidget>

class QPushButton;

namespace meshdeck::ui {

/// The buttons that steer one rollout. It shows those that apply.
class RolloutControls : public QWidget {
    Q_OBJECT

public:
    explicit RolloutControls(api::Client& client);

    void setRollout(const api::Rollout& rollout);
    /// Asks first.
    void reschedule(const api::Rollout& rollout, Instant time);

Q_SIGNALS:
    /// Empty on success.
    void answered(const QString& error);
    void rolledBack(std::uint32_t newRollout);

private:
    void control(std::uint32_t id, api::ControlRollout::Action action, std::optional<Instant> time = {});
    void confirmThen(api::ControlRollout::Action action, const QString& question, const QString& consequence,
                     const QString& verb);
    /// The same, with the health of the updated devices as evidence.
    void confirmOnHealth(api::ControlRollout::Action action, const QString& question, const QString& consequence,
                         const QString& verb);
    void askForTime();
    void rollBack();
    void resume();

    api::Client& m_client;
    api::Rollout m_rollout;
    std::vector<std::pair<QPushButton*, std::function<bool()>>> m_buttons;
};

} // namespace meshdeck::ui
