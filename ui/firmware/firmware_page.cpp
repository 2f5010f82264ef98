#include "ui/firmware/firmware_page.h"

#include "models/api/topics.h"
#include "models/base/bytes.h"
#include "models/views/display.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/image_intake.h"
#include "ui/firmware/image_list.h"
#include "ui/firmware/monitor.h"
#include "ui/firmware/profiles_dialog.h"
#include "ui/firmware/rollout_controls.h"
#include "ui/firmware/timeline.h"
#include "ui/firmware/wizard/rollout_wizard.h"
#include "ui/widgets/icons.h"

#include "ui/firmware/saved_plans_card.h"
#include "ui/firmware/versions_card.h"
#include "ui/widgets/dialog.h"
#include <QStackedWidget>

namespace meshdeck::ui {

FirmwarePage::FirmwarePage(api::Client& client, Navigator& navigator)
    : Page("firmware", tr("Firmware")), m_client(client), m_intake(new ImageIntake(client, this)),
      m_images(new ImageList(client)), m_timeline(new Timeline), m_views(new QStackedWidget),
      m_rollouts(new QStackedWidget), m_error(paragraph({}, "error"))
{
    m_views->addWidget(makeRollouts(navigator));
    m_views->addWidget(makeLibrary());
    auto* plans = new SavedPlansCard(client);
    m_views->addWidget(plans);
    connect(plans, &SavedPlansCard::opened, this, [this](const api::SavedPlan& plan) { openWizard({.saved = plan}); });
    connect(plans, &SavedPlansCard::failed, this, [this](const QString& why) { setOrHide(m_error, why); });
    QVBoxLayout* layout = column({makeToolbar(), m_error, m_views}, space::s);
    layout->setStretch(2, 1);
    setLayout(layout);
    m_error->setObjectName("firmwareError");
    m_error->hide();

    connect(m_intake, &ImageIntake::refused, this, [this](const QString& why) { setOrHide(m_error, why); });
    connect(m_intake, &ImageIntake::added, this, [this](const api::Image& image) {
        m_viewChips[1]->click();
        m_images->choose(image.hash());
    });
    connect(&navigator, &Navigator::updateFirmware, this, [this, &navigator](const std::vector<std::uint64_t>& eids) {
        Q_EMIT navigator.showPage(objectName());
        openWizard({.selection = eids});
    });
    connect(&navigator, &Navigator::showRollout, this, [this, &navigator](std::uint32_t id) {
        Q_EMIT navigator.showPage(objectName());
        showRollout(id);
    });
    watchCalendar();
}

std::optional<std::uint64_t> FirmwarePage::subject() const
{
    const api::Rollout* rollout = m_timeline->selected();
    return rollout && m_timeline->isVisibleTo(this) ? std::optional(rollout->id()) : std::nullopt;
}

void FirmwarePage::showSubject(std::uint64_t rollout)
{
    showRollout(static_cast<std::uint32_t>(rollout));
}

void FirmwarePage::watchCalendar()
{
    const auto rollouts = [this] {
        api::ListRollouts request;
        request.set_ended(m_endedShown);
        return request;
    };
    m_query = views::LiveQuery::start<api::ListRollouts>(m_client, {api::topic::firmware, 250ms, 1s}, this, rollouts,
                                                         [this](const auto&, const auto& reply) {
                                                             if (reply)
                                                                 showRollouts(*reply);
                                                         });
    m_query->runWhileShown(this);
    connect(m_timeline, &Timeline::endReached, this, [this](std::uint32_t ended) {
        m_endedShown = std::max(m_endedShown, ended + 100);
        m_query->refresh();
    });
    views::LiveQuery::start<api::ListSharedPans>(m_client, {api::topic::firmware, 3s}, this, [this](const auto& reply) {
        m_timeline->setSharedPans(reply);
    })->runWhileShown(this);
    const auto silences = [] {
        api::ListSilences request;
        request.set_all(true);
        return request;
    };
    views::LiveQuery::start<api::ListSilences>(m_client, {.atLeast = 5s}, this, silences,
                                               [this](const auto&, const auto& reply) {
                                                   if (reply)
                                                       m_timeline->setSilences(*reply);
                                               })
        ->runWhileShown(this);
}

QWidget* FirmwarePage::makeToolbar()
{
    m_viewChips = {button(tr("Rollouts"), "showRollouts", "chip"), button(tr("Images"), "showImages", "chip"),
                   button(tr("Saved plans"), "showPlans", "chip")};
    QPushButton* profiles = button(tr("Device profiles…"), "showProfiles");
    connect(profiles, &QPushButton::clicked, this, [this] { openProfilesDialog(m_client, this); });
    QPushButton* wrap = button(tr("Wrap a binary…"), "wrapBinary");
    QPushButton* add = button(tr("Add image…"), "addImage");
    QPushButton* start = button(tr("New rollout…"), "newRollout", "primary");
    add->setIcon(icon("add"));
    start->setShortcut(QKeySequence::New);
    connect(wrap, &QPushButton::clicked, m_intake, &ImageIntake::wrapBinary);
    connect(add, &QPushButton::clicked, m_intake, &ImageIntake::chooseFiles);
    connect(start, &QPushButton::clicked, this, [this] {
        const bool isChosen = m_images->isVisible() && m_images->chosen();
        openWizard({.image = isChosen ? m_images->chosen()->hash() : std::string()});
    });
    for (int view = 0; QPushButton * chip : m_viewChips) {
        chip->setCheckable(true);
        chip->setAutoExclusive(true);
        connect(chip, &QPushButton::clicked, this, [this, index = view++] { m_views->setCurrentIndex(index); });
    }
    m_viewChips[0]->setChecked(true);
    return widgetOf(row({m_viewChips[0], m_viewChips[1], m_viewChips[2], nullptr, profiles, wrap, add, start}));
}

QWidget* FirmwarePage::makeRollouts(Navigator& navigator)
{
    auto* calendar = new Card(tr("Calendar"));
    QLabel* remark = label({}, "muted");
    remark->setObjectName("calendarRemark");
    remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    calendar->header()->setStretch(0, 0);
    calendar->header()->addSpacing(space::m);
    calendar->header()->addWidget(remark, 1);
    connect(m_timeline, &Timeline::remarkChanged, remark, &QLabel::setText);
    for (const auto& [text, span] : {std::pair<QString, Duration>(tr("Hour"), 1h),
                                     {tr("Day"), 24h},
                                     {tr("Week"), 7 * 24h},
                                     {tr("Month"), 31 * 24h}}) {
        QPushButton* choice = button(text, "span", "chip");
        choice->setCheckable(true);
        choice->setAutoExclusive(true);
        choice->setChecked(span == 24h);
        calendar->header()->addWidget(choice);
        connect(choice, &QPushButton::clicked, this, [this, chosen = span] { m_timeline->setSpan(chosen); });
    }
    calendar->body()->setSpacing(0);
    calendar->body()->setContentsMargins(space::l, space::s, space::l, space::s);
    calendar->body()->addWidget(m_timeline);
    m_monitor = new Monitor(m_client, navigator);
    connect(m_timeline, &Timeline::selectionChanged, this, [this] {
        if (m_timeline->selected())
            m_monitor->setRollout(*m_timeline->selected());
    });
    connect(m_timeline, &Timeline::dragged, &m_monitor->controls(), &RolloutControls::reschedule);
    connect(&m_monitor->controls(), &RolloutControls::rolledBack, this, &FirmwarePage::showRollout);

    QPushButton* first = button(tr("Plan a rollout…"), "firstRollout", "primary");
    connect(first, &QPushButton::clicked, this, [this] { openWizard({}); });
    auto* empty = new Card;
    empty->body()->addWidget(
        new EmptyState(tr("No rollouts yet"),
                       tr("A rollout sends an image to devices, and activates it in waves behind a canary."), {first}));
    QVBoxLayout* full = column({calendar, m_monitor}, space::m);
    full->setStretch(1, 1);
    QAction* expand = makeAction(this, "expandCalendar", "fit", tr("Give the calendar the whole page"), [] {});
    expand->setCheckable(true);
    calendar->header()->addWidget(toolButton(expand));
    connect(expand, &QAction::toggled, this, [this, full](bool isWhole) {
        m_monitor->setHidden(isWhole);
        m_timeline->setExpanded(isWhole);
        full->setStretch(0, isWhole ? 1 : 0);
    });
    m_rollouts->addWidget(empty);
    m_rollouts->addWidget(widgetOf(full));
    return m_rollouts;
}

QWidget* FirmwarePage::makeLibrary()
{
    QPushButton* add = button(tr("Add image…"), "firstImage", "primary");
    connect(add, &QPushButton::clicked, m_intake, &ImageIntake::chooseFiles);
    auto* none = new EmptyState(tr("No images yet"), tr("Drop image files here."), {add});
    auto* list = new Card;
    list->body()->setContentsMargins(space::xs, 2, 2, 2);
    list->body()->setSpacing(0);
    list->body()->addWidget(m_images, 1);
    list->body()->addWidget(none, 100);

    auto* remove = new QAction(icon("remove"), tr("Delete the image…"), this);
    remove->setObjectName("removeImage");
    remove->setShortcut(QKeySequence::Delete);
    remove->setShortcutContext(Qt::WidgetShortcut);
    m_images->addAction(remove);
    connect(remove, &QAction::triggered, this, &FirmwarePage::removeImage);
    auto* facts = new FactView(FactView::Shape::Sections, {{}, {}}, "imageFacts");
    auto* pane = new Card(tr("Image"));
    pane->setFixedWidth(400);
    pane->header()->addWidget(toolButton(remove));
    pane->body()->addWidget(facts, 1);
    auto* versions = new VersionsCard(m_client);
    connect(m_images, &ImageList::changed, this, [=, this] {
        const api::Image* image = m_images->chosen();
        none->setVisible(!image);
        pane->setVisible(image);
        remove->setEnabled(image);
        if (!image)
            return;
        facts->setFacts({{{tr("Header")}, {}, views::factsOf(*image)}});
        versions->chooseVersionOf(*image);
    });
    QVBoxLayout* both = column({widgetOf(row({list, pane}, space::m)), versions}, space::m);
    both->setStretch(0, 1);
    both->setStretch(1, 1);
    return widgetOf(both);
}

void FirmwarePage::removeImage()
{
    api::RemoveImage request;
    request.set_hash(toHex(asBytes(m_images->chosen()->hash())).toStdString());
    confirm(this,
            tr("Delete image %1 for %2?")
                .arg(views::shown(m_images->chosen()->version()), views::shown(m_images->chosen()->hardware())),
            tr("Devices can then only be rolled back to it if they still hold it."), tr("Delete"), [this, request] {
                m_client.call(request, this, [this](const auto& reply) {
                    setOrHide(m_error, reply ? QString() : reply.error().message);
                });
            });
}

void FirmwarePage::showRollouts(const api::ListRollouts::Reply& reply)
{
    m_rollouts->setCurrentIndex(reply.rollouts().empty() ? 0 : 1);
    m_timeline->setRollouts({reply.rollouts().begin(), reply.rollouts().end()});
    if (std::ranges::count(reply.rollouts(), m_wanted, &api::Rollout::id) > 0)
        m_timeline->select(std::exchange(m_wanted, 0));
    m_hasData = true;
}

void FirmwarePage::showRollout(std::uint32_t id)
{
    m_wanted = id;
    m_viewChips[0]->click();
    m_query->refresh();
}

void FirmwarePage::openWizard(const WizardStart& start)
{
    auto* wizard = new RolloutWizard(m_client, start, this);
    connect(wizard, &RolloutWizard::started, this, &FirmwarePage::showRollout);
    connect(wizard, &RolloutWizard::drafted, m_viewChips[2], &QPushButton::click);
    wizard->open();
}

} // namespace meshdeck::ui
