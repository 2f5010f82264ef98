#include "ui/welcome/first_start.h"

#include "models/api/topics.h"
#include "models/views/live_query.h"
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
    addWidget(makeGuide(client));
    // A device that is already knocking should not wait behind a choice.
    views::LiveQuery::start<api::ListWaiting>(client, {api::topic::waiting, 1s}, this,
                                              [this, knocked = false](const api::ListWaiting::Reply& reply) mutable {
                                                  if (!reply.devices().empty() && !knocked) {
                                                      knocked = true;
                                                      setCurrentIndex(1);
                                                  }
                                              })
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
               tr("Get the address and public key to put in them, and admit each one as it asks to join."), own),
         offer("play", tr("Have a look first"),
               tr("Watch 2,000 simulated devices register and report. They are kept apart from your own data."), demo),
         nullptr},
        space::l);
    offers->setContentsMargins(0, space::l, 0, 3 * space::xl);
    return widgetOf(column({nullptr, logo, title, text, widgetOf(offers), nullptr}, space::m));
}

QWidget* FirstStart::makeGuide(api::Client& client)
{
    QPushButton* back = button(tr("Back"), "back");
    connect(back, &QPushButton::clicked, this, [this] { setCurrentIndex(0); });
    QWidget* steps = widgetOf(column({widgetOf(row({label(tr("Connect your devices"), "title"), nullptr, back})),
                                      new ConnectCard(client), new WaitingCard(client), nullptr},
                                     space::l));
    steps->setFixedWidth(680);
    QHBoxLayout* centred = row({nullptr, steps, nullptr});
    centred->setContentsMargins(0, space::xl, 0, 0);
    return scrolling(centred);
}

} // namespace meshdeck::ui
