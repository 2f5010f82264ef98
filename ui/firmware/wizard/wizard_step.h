#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/result.h"
#include "models/base/time.h"

#include <QWidget>
#include <span>

class QLineEdit;

namespace meshdeck::ui {

/// One page of the rollout wizard.
class WizardStep : public QWidget {
    Q_OBJECT

public:
    WizardStep(const QString& title, const QString& explanation);

    /// Puts its part into the plan.
    [[nodiscard]] virtual Result<> write(api::RolloutPlan& plan) const = 0;
    /// Shows its part of a plan. What the plan leaves out keeps its default.
    virtual void read(const api::RolloutPlan& plan) = 0;
    /// Locks what cannot change once a rollout has started, and hides the predictions.
    virtual void lockFixedParts() {}
    /// For a tab, which has the title already.
    void hideHeading();
    /// What the service makes of the plan so far.
    virtual void showPreview(const api::PreviewRollout::Reply& /*preview*/) {}

Q_SIGNALS:
    void changed();

protected:
    /// Lays the content out under the title, and watches its editors.
    void setContent(QLayout* content, bool stretches = false);

    /// These read a field whose title is `what`. A number may have a decimal comma and a `%`.
    static Result<double> numberIn(const QLineEdit* field, const QString& what);
    static Result<std::uint32_t> countIn(const QLineEdit* field, const QString& what);
    static Result<std::uint32_t> secondsIn(const QLineEdit* field);
    /// The reverse, in the largest unit that loses nothing.
    static QString secondsText(std::uint32_t seconds);
};

/// What these steps write together.
[[nodiscard]] Result<api::RolloutPlan> planOf(std::span<WizardStep* const> steps);

} // namespace meshdeck::ui
