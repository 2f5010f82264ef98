#include "ui/firmware/wizard/rollout_wizard.h"

#include "models/api/devices.pb.h"
#include "models/api/topics.h"
#include "models/base/eui64.h"
#include "models/base/text.h"
#include "ui/firmware/image_list.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include "ui/widgets/form_dialog.h"
#include <QLineEdit>
#include <QRadioButton>
#include <QStackedWidget>
#include <span>

namespace meshdeck::ui {

RolloutWizard::RolloutWizard(api::Client& client, const WizardStart& start, QWidget* parent)
    : QDialog(parent), m_client(client), m_stack(new QStackedWidget), m_error(paragraph({}, "error")),
      m_back(button(tr("Back"), "back")), m_next(button({}, "next", "primary")),
      m_saved(start.saved.value_or(api::SavedPlan()))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("New rollout"));
    resize(920, 650);
    auto* images = new ImageList(client);
    images->choose(start.image);
    if (!start.selection.empty()) {
        api::GetDevice first;
        first.set_eid(Eui64{start.selection.front()}.toStdString());
        client.call(first, images, [images](const Result<api::GetDevice::Reply>& reply) {
            if (reply)
                images->prefer(reply->device().hardware());
        });
    }
    m_steps = {makeImageStep(client, images),
               makeTargetsStep(client, images,
                               start.saved ? std::vector(m_saved.plan().eids().begin(), m_saved.plan().eids().end())
                                           : start.selection),
               makeDeliveryStep(),
               makeWavesStep(),
               makeActivationStep(),
               makeReviewStep()};

    QVBoxLayout* entries = column({}, 2);
    entries->setContentsMargins(space::m, space::l, space::m, space::m);
    for (int position = 0; WizardStep * step : m_steps) {
        QPushButton* entry =
            m_entries.emplace_back(button(QString("%1  %2").arg(position + 1).arg(step->windowTitle()), "step"));
        entry->setCheckable(true);
        entry->setAutoExclusive(true);
        entry->setFocusPolicy(Qt::NoFocus);
        entries->addWidget(entry);
        m_stack->addWidget(step);
        if (start.saved)
            step->read(m_saved.plan());
        connect(entry, &QPushButton::clicked, this, [this, index = position++] { goTo(index); });
        connect(step, &WizardStep::changed, this, [this] {
            m_isStale = true;
            m_query->refresh();
        });
    }
    entries->addStrut(152);
    entries->addStretch();
    QPushButton* keep = button(tr("Save for later…"), "savePlan");
    entries->addWidget(keep);
    connect(keep, &QPushButton::clicked, this, &RolloutWizard::saveForLater);
    auto* sidebar = new QFrame;
    sidebar->setObjectName("sidebar");
    sidebar->setLayout(entries);
    sidebar->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);

    QPushButton* cancel = button(tr("Cancel"), "cancel");
    QHBoxLayout* footer = row({m_error, cancel, m_back, m_next});
    footer->setStretch(0, 1);
    QVBoxLayout* content = column({m_stack, widgetOf(footer)}, space::m);
    content->setStretch(0, 1);
    content->setContentsMargins(space::xl, space::xl, space::xl, space::l);
    setLayout(row({sidebar, widgetOf(content)}, 0));
    m_error->setObjectName("error");
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_back, &QPushButton::clicked, this, [this] { goTo(m_stack->currentIndex() - 1); });
    connect(m_next, &QPushButton::clicked, this, [this] {
        if (m_stack->currentWidget() == m_steps.back())
            this->start();
        else
            goTo(m_stack->currentIndex() + 1);
    });

    m_query = views::LiveQuery::start<api::PreviewRollout>(
        client, {api::topic::devices, 1s, 5s}, this, [this] { return request(); },
        [this](const auto&, const auto& preview) {
            if (!m_isStale && !m_isStarting)
                showPreview(preview);
        });
    goTo(0);
}

Result<api::RolloutPlan> RolloutWizard::plan() const
{
    return planOf(std::span(m_steps).first(static_cast<std::size_t>(m_stack->currentIndex()) + 1));
}

void RolloutWizard::saveForLater()
{
    auto* dialog = new FormDialog(tr("Save the plan for later"), tr("Save"), this);
    QLineEdit* name = dialog->addLine("name", tr("Name"), m_saved.reusable() ? QString() : toText(m_saved.name()));
    QRadioButton* draft = radioButton("asDraft", tr("As a draft: all of it, until it is started"));
    QRadioButton* reusable =
        radioButton("asTemplate", tr("As a template: without its image, targets and time, for many rollouts"));
    draft->setChecked(true);
    dialog->form().add({}, widgetOf(column({draft, reusable}, 0)));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        const auto made = planOf(std::span(m_steps).subspan(reusable->isChecked() ? 2 : 0));
        if (!made) {
            dialog->showError(made.error().message);
            return;
        }
        api::SavePlan request;
        request.mutable_plan()->set_name(name->text().toStdString());
        request.mutable_plan()->set_reusable(reusable->isChecked());
        *request.mutable_plan()->mutable_plan() = *made;
        dialog->send(m_client, request, [this, saved = request.plan()](const auto&) {
            if (saved.reusable()) // The operator may go on to start this rollout.
                return;
            Q_EMIT drafted();
            accept();
        });
    });
    name->setFocus();
    dialog->open();
}

void RolloutWizard::goTo(int step)
{
    m_stack->setCurrentIndex(step);
    for (int position = 0; QPushButton * entry : m_entries)
        entry->setEnabled(position++ <= step);
    m_entries[static_cast<std::size_t>(step)]->setChecked(true);
    m_back->setEnabled(step > 0);
    m_next->setText(tr("Next"));
    m_next->setEnabled(false);
    m_next->setDefault(m_stack->currentWidget() != m_steps.back()); // Enter, held down, must not start it.
    focusFirstField(*m_stack->currentWidget());
    m_error->clear();
    m_isStale = true;
    m_query->refresh();
}

std::optional<api::PreviewRollout> RolloutWizard::request()
{
    m_isStale = false;
    const auto made = plan();
    if (!made) {
        showPreview(fail(made));
        return std::nullopt;
    }
    api::PreviewRollout request;
    *request.mutable_plan() = *made;
    return request;
}

void RolloutWizard::showPreview(const Result<api::PreviewRollout::Reply>& preview)
{
    // On the first page there are no targets yet to be at fault.
    const bool isBlocked = !preview || (preview->has_obstacle() && m_stack->currentIndex() > 0);
    m_error->setText(isBlocked ? printable(preview ? toText(preview->obstacle()) : preview.error().message)
                               : QString());
    m_next->setEnabled(!isBlocked);
    if (!preview)
        return;
    m_steps[static_cast<std::size_t>(m_stack->currentIndex())]->showPreview(*preview);
    if (m_stack->currentWidget() == m_steps.back())
        m_next->setText(tr("Update %Ln device(s)", nullptr,
                           static_cast<int>(preview->targets().ready() + preview->targets().down())));
}

void RolloutWizard::start()
{
    const auto made = plan();
    if (!made)
        return;
    api::StartRollout request;
    *request.mutable_plan() = *made;
    request.set_saved_plan(m_saved.name());
    m_isStarting = true;
    m_next->setEnabled(false);
    m_client.call(request, this, [this](const Result<api::StartRollout::Reply>& reply) {
        m_isStarting = false;
        if (!reply) {
            showPreview(fail(reply));
            return;
        }
        Q_EMIT started(reply->rollout().id());
        accept();
    });
}

} // namespace meshdeck::ui
