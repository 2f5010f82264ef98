#pragma once

#include "models/views/live_query.h"
#include "ui/firmware/wizard/steps.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QStackedWidget;

namespace meshdeck::ui {

/// Plans a rollout step by step, with the service's live preview of it. It deletes itself when it closes.
class RolloutWizard : public QDialog {
    Q_OBJECT

public:
    RolloutWizard(api::Client& client, const WizardStart& start, QWidget* parent);

Q_SIGNALS:
    void started(std::uint32_t id);
    void drafted();

private:
    /// From the steps up to the one shown.
    [[nodiscard]] Result<api::RolloutPlan> plan() const;
    void goTo(int step);
    std::optional<api::PreviewRollout> request();
    void showPreview(const Result<api::PreviewRollout::Reply>& preview);
    void start();
    void saveForLater();

    api::Client& m_client;
    std::vector<WizardStep*> m_steps;
    std::vector<QPushButton*> m_entries;
    QStackedWidget* m_stack;
    QLabel* m_error;
    QPushButton* m_back;
    QPushButton* m_next;
    api::SavedPlan m_saved; ///< That it was opened with, if any.
    views::LiveQuery* m_query;
    bool m_isStale = false; ///< The plan has changed since the preview on its way was asked for.
    bool m_isStarting = false;
};

} // namespace meshdeck::ui
