#include "ui/map/map_buttons.h"

#include "ui/map/map_tools.h"
#include "ui/map/map_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

namespace meshdeck::ui {
namespace {

QToolButton* buttonWithKey(MapView& view, QAction* action, Qt::Key key)
{
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setToolTip(QString("%1 (%2)").arg(action->text(), action->shortcut().toString(QKeySequence::NativeText)));
    view.addAction(action);
    QToolButton* made = toolButton(action);
    made->setObjectName(action->objectName());
    return made;
}

} // namespace

QWidget* makeToolButtons(MapTools& tools, MapView& view)
{
    using Kind = views::Sketch::Kind;
    QHBoxLayout* buttons = row({}, 2);
    const auto add = [&](const char* name, const QString& text, Qt::Key key, MapTools::Tool tool) {
        QAction* action = makeAction(&view, name, name, text, [&tools, &view, tool] {
            tools.setTool(tool);
            view.setFocus();
        });
        action->setCheckable(true);
        action->setChecked(!tool);
        QObject::connect(&tools, &MapTools::toolChanged, action,
                         [action, tool](MapTools::Tool chosen) { action->setChecked(chosen == tool); });
        buttons->addWidget(buttonWithKey(view, action, key));
    };
    add("pointer", Text::tr("Pan, and pick devices"), Qt::Key_P, std::nullopt);
    add("box", Text::tr("Select with a box"), Qt::Key_B, Kind::Box);
    add("lasso", Text::tr("Select with a lasso"), Qt::Key_L, Kind::Lasso);
    add("radius", Text::tr("Select within a radius"), Qt::Key_R, Kind::Radius);
    return widgetOf(buttons);
}

void addZoomButtons(MapView& view, const std::function<void()>& fit)
{
    const auto zoomButton = [&view](const char* name, const char* picture, const QString& text, int steps) {
        QToolButton* made = toolButton(makeAction(
            &view, name, picture, text, [&view, steps] { view.zoomBy(steps, view.viewport().rect().center()); }));
        made->setObjectName(name);
        return made;
    };
    auto* card = new Card;
    card->setCursor(Qt::ArrowCursor);
    card->setAttribute(Qt::WA_NoMousePropagation);
    card->body()->setContentsMargins(2, 2, 2, 2);
    card->body()->setSpacing(0);
    card->body()->addWidget(zoomButton("zoomIn", "add", Text::tr("Zoom in"), 1));
    card->body()->addWidget(zoomButton("zoomOut", "minus", Text::tr("Zoom out"), -1));
    card->body()->addWidget(
        buttonWithKey(view, makeAction(&view, "fit", "fit", Text::tr("Show all devices"), fit), Qt::Key_Home));
    QVBoxLayout* corner = column({});
    corner->setContentsMargins(0, space::xl, space::s, 0);
    corner->addWidget(card, 0, Qt::AlignTop | Qt::AlignRight);
    view.setLayout(corner);
}

} // namespace meshdeck::ui
