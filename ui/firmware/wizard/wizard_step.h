#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/result.h"
#include "models/base/time.h"

#include <QWidget>

class QLineEdit;

namespace meshdeck::ui {

/// One page of the rollout wizard.
class WizardStep : public QWidget {
    Q_OBJECT

public:
    WizardStep(const QString& title, const QString& explanation);

    /// Puts its part into the plan.
    [[nodiscard]] virtual Result<> write(api::RolloutPlan& plan) const = 0;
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
};

} // namespace meshdeck::ui
