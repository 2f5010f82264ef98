#include "ui/welcome/first_start.h"

#include "models/api/topics.h"
#include "models/views/live_query.h"
#include "ui/welcome/arrivals_card.h"
#include "ui/widgets/connect_card.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/waiting_card.h"

namespace meshdeck::ui {
namespace {

QWidget* offer(const QString& iconName, const QString& title, const QString& text, QPushButton* action)
{
    QLabel* picture = label();
    picture->setPixmap(icon(iconName, &Colors::primary).pixmap({32, 32}, picture->devicePixelRatioF()));
    auto* card = new Card;
    card->setFixedSize(320, 236);
    card->body()->setContentsMargins(space::xl, space::xl, space::xl, space::xl);
    card->body()->addLayout(column({picture, label(title, "heading"), paragraph(text), nullptr, action}, space::s));
    return card;
}

} // namespace

FirstStart::FirstStart(api::Client& client, Navigator& navigator)
{
    addWidget(makeChoice(navigator));
    addWidget(makeGuide(client, navigator));
    // Once a device knocks or is listed, the choice has been made.
    const auto leaveChoice = [this, hasBegun = false](const api::GetStatus::Reply& status) mutable {
        if (!hasBegun && !status.demo() && (status.counters().received() > 0 || status.devices() > 0)) {
            hasBegun = true;
            setCurrentIndex(1);
        }
    };
    views::LiveQuery::start<api::GetStatus>(client, {api::topic::waiting, 200ms, 1s}, this, leaveChoice)
        ->runWhileShown(this);
}

QWidget* FirstStart::makeChoice(Navigator& navigator)
{
    QPushButton* own = button(tr("Connect my devices"), "connectMyDevices", "primary");
    QPushButton* demo = button(tr("Try the demo fleet"), "tryDemo");
    connect(own, &QPushButton::clicked, this, [this] { setCurrentIndex(1); });
    connect(demo, &QPushButton::clicked, &navigator, &Navigator::startDemo);

    QLabel* logo = label();
    logo->setPixmap(icon("meshdeck").pixmap({64, 64}, devicePixelRatioF()));
    QLabel* title = label(tr("Welcome to Meshdeck"), "hero");
    QLabel* text = label(tr("The console for meters, street lights and sensors that speak CSMP."), "muted");
    for (QLabel* centred : {logo, title, text})
        centred->setAlignment(Qt::AlignCenter);
    QHBoxLayout* offers = row(
        {nullptr,
         offer("devices", tr("Your own devices"),
               tr("Get the address and public key to put in them, import your list of them, and watch the first one "
                  "arrive."),
               own),
         offer("play", tr("Have a look first"),
               tr("Watch 2,000 simulated devices register and report. They are kept apart from your own data."), demo),
         nullptr},
        space::l);
    offers->setContentsMargins(0, space::l, 0, 3 * space::xl);
    return widgetOf(column({nullptr, logo, title, text, widgetOf(offers), nullptr}, space::m));
}

QWidget* FirstStart::makeInventoryCard(api::Client& client, Navigator& navigator)
{
    QPushButton* file = button(tr("Import a file…"), "importFirst");
    QPushButton* add = button(tr("Add a device…"), "addFirst");
    QPushButton* listed = button({}, "listedFirst", "chip");
    connect(file, &QPushButton::clicked, &navigator, &Navigator::importDevices);
    connect(add, &QPushButton::clicked, &navigator, &Navigator::addDevice);
    connect(listed, &QPushButton::clicked, this, [&navigator] { Q_EMIT navigator.showDevices({}); });
    auto* card = new Card(tr("List the devices that you expect"));
    card->body()->addWidget(paragraph(tr("Only devices in the inventory may register. A CSV, xlsx or GeoJSON file with "
                                         "their EIDs admits them all. You can also admit each one when it asks.")));
    card->body()->addLayout(row({file, add, nullptr, listed}));
    listed->hide();
    const auto showCount = [listed](const api::GetCensus::Reply& census) {
        listed->setText(tr("%Ln device(s)", nullptr, static_cast<int>(census.total())));
        listed->setVisible(census.total() > 0);
    };
    views::LiveQuery::start<api::GetCensus>(client, {api::topic::devices, 500ms}, card, showCount)->runWhileShown(card);
    return card;
}

QWidget* FirstStart::makeGuide(api::Client& client, Navigator& navigator)
{
    QPushButton* demo = button(tr("Try the demo fleet"), "tryDemoInstead", "chip");
    connect(demo, &QPushButton::clicked, &navigator, &Navigator::startDemo);
    const auto step = [](const QString& title) { return label(title, "muted"); };
    QVBoxLayout* prepare = column({step(tr("Step 1")), new ConnectCard(client), step(tr("Step 2")),
                                   makeInventoryCard(client, navigator), nullptr});
    QVBoxLayout* watch =
        column({step(tr("Step 3")), new ArrivalsCard(client, navigator), new WaitingCard(client), nullptr});
    QHBoxLayout* steps = row({widgetOf(prepare), widgetOf(watch)}, space::l);
    steps->setStretch(0, 1);
    steps->setStretch(1, 1);
    QHBoxLayout* top =
        row({label(tr("Connect your devices"), "heading"),
             label(tr("The overview takes this place once the first one is Up."), "muted"), nullptr, demo},
            space::m);
    QVBoxLayout* guide = column({widgetOf(top), widgetOf(steps)});
    guide->setStretch(1, 1);
    return scrolling(guide);
}

} // namespace meshdeck::ui
