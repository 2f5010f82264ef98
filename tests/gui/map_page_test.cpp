#include "models/geo/shape.h"
#include "tests/gui/gui_fixture.h"
#include "tests/gui/tile_fixtures.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"
#include "ui/map/map_view.h"

namespace meshdeck::test {

class MapPageTest : public QObject {
    Q_OBJECT

    /// On a grid of 50 m.
    static geo::Position at(double row, double column)
    {
        return {48.1372 + 0.00045 * row, 11.5755 + 0.000674 * column};
    }

    static QByteArray degreesOf(geo::Position position)
    {
        return QByteArray::number(position.lat, 'f', 6) + ',' + QByteArray::number(position.lng, 'f', 6);
    }

    static QString nearTo(geo::Position position) { return "near:" + degreesOf(position).replace(',', '/') + "/3m"; }

    /// Ten by ten devices, named by row and column, and one without a position. Null if they do not appear.
    static ui::MapView* openTown(const GuiFixture& gui)
    {
        QByteArray csv = "eid,name,lat,lng\n0200000000000FFF,Spare,,\n";
        for (int row = 0; row < 10; ++row) {
            for (int column = 0; column < 10; ++column)
                csv += QString("02000000000001%1%2,%1/%2,").arg(row).arg(column).toLatin1() +
                       degreesOf(at(row, column)) + '\n';
        }
        writeFile(gui.cli.file("town.csv"), csv);
        gui.cli.require({"devices", "import", gui.cli.file("town.csv")});
        auto* view = gui.click("nav-map") ? gui.find<ui::MapView>("mapView") : nullptr;
        return view && QTest::qWaitFor([view] { return view->devices().map().markers_size() == 100; }) ? view : nullptr;
    }

    static QString namesOf(const GuiFixture& gui, const QString& filter)
    {
        QStringList names;
        for (const auto& device : gui.cli.devices(filter))
            names << device.toObject()["name"].toString();
        return names.join(' ');
    }

    /// An entry of a button's menu.
    static bool choose(const GuiFixture& gui, const QString& button, const QString& entry)
    {
        QMenu* menu = gui.find<QPushButton>(button)->menu();
        menu->popup({}); // Some are only filled then.
        menu->hide();
        QList<QMenu*> menus{menu};
        for (const QAction* group : menu->actions()) {
            if (group->menu())
                menus << group->menu();
        }
        for (QMenu* open : std::as_const(menus)) {
            open->popup({});
            const QList<QAction*> actions = open->actions();
            if (const auto found = std::ranges::find(actions, entry, &QAction::objectName); found != actions.end()) {
                QTest::mouseClick(open, Qt::LeftButton, {}, open->actionGeometry(*found).center());
                return true;
            }
            open->hide();
        }
        return false;
    }

    static void drag(ui::MapView& view, const geo::Path& path)
    {
        const QList<QPointF> pixels = view.viewport().pixelsOf(path);
        QTest::mousePress(&view, Qt::LeftButton, {}, pixels.front().toPoint());
        for (const QPointF& pixel : pixels)
            QTest::mouseMove(&view, pixel.toPoint());
        QTest::mouseRelease(&view, Qt::LeftButton, {}, pixels.back().toPoint());
    }

    /// Whether a place in the map's corner has the colour of its test tile.
    static bool showsTiles(ui::MapView& view)
    {
        const QPoint pixel(12, 30);
        const tiles::TileId tile = tileAt(view.viewport().positionAt(pixel), qRound(view.viewport().zoom()));
        return view.grab().toImage().pixelColor(pixel) == colourOf(tile);
    }

private Q_SLOTS:
    void lassosANeighbourhoodAndPutsItInAGroup()
    {
        GuiFixture gui;
        TestTileServer server;
        ui::MapView* view = openTown(gui);
        QVERIFY(view);
        QCOMPARE(gui.text("mapCount"), "100 devices on the map");
        QCOMPARE(gui.find<QPushButton>("withoutPosition")->text(), "1 without a position");
        QCOMPARE(gui.text("class-3") + gui.text("count-3"), "Unheard100");
        QVERIFY(!view->baseMap().tileSet());

        QVERIFY(choose(gui, "sources", "tinted") && choose(gui, "sources", "tileServer"));
        gui.type("url", "tiles.example");
        QVERIFY(gui.click("save"));
        VERIFY_CONTAINS(gui.text("error"), "https://");
        gui.type("url", server.url());
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(showsTiles(*view));

        gui.cli.require({"groups", "set", "Corner"});
        QVERIFY(gui.click("lasso"));
        drag(*view, {at(-0.5, -0.5), at(-0.5, 3.5), at(0.5, 3.5), at(0.5, 0.5), at(2.5, 0.5), at(2.5, -0.5)});
        QTRY_COMPARE(gui.text("selectionTitle"), "6 devices selected");
        QVERIFY(choose(gui, "actions", "assign"));
        QTRY_VERIFY(gui.find<QComboBox>("group")->findText("Corner") >= 0);
        gui.find<QComboBox>("group")->setCurrentText("Corner");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(namesOf(gui, "group:Corner"), "0/0 0/1 0/2 0/3 1/0 2/0");

        QVERIFY(gui.click("saveArea"));
        gui.type("name", "The corner");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(!QApplication::activeModalWidget());
        QCOMPARE(namesOf(gui, "area:\"the corner\""), "0/0 0/1 0/2 0/3 1/0 2/0");
        gui.type("search", "name:0/*");
        QTRY_COMPARE(gui.text("selectionTitle"), "4 devices selected");
        QTRY_COMPARE(gui.text("mapCount"), "10 devices on the map");
        QVERIFY(choose(gui, "actions", "silence"));
        QTRY_VERIFY(gui.text("covered").contains("4 devices"));
        QVERIFY(gui.click("cancel") && gui.click("showList"));
        QTRY_VERIFY(gui.text("count").startsWith("4 of"));
        QCOMPARE(gui.window().size(), QSize(1280, 720));
    }

    void replaysAnOutage()
    {
        GuiFixture gui({{"admit", "all"}, {"report_interval", "2s"}});
        const auto simulator = simulate(gui.cli, gui.address(), {.devices = 40, .panSize = 40});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up hops>0").size(), 40, 30'000);
        QByteArray csv = "eid,lat,lng\n";
        const QJsonArray devices = gui.cli.devices();
        for (int index = 0; index < devices.size(); ++index)
            csv += devices[index]["eid"].toString().toLatin1() + ',' + degreesOf(at(0.7 * (index % 6), 0.1 * index)) +
                   '\n';
        writeFile(gui.cli.file("fleet.csv"), csv);
        gui.cli.require({"devices", "import", gui.cli.file("fleet.csv")});
        QVERIFY(gui.click("nav-map") && choose(gui, "sources", "tinted") && choose(gui, "sources", "mapFile"));
        MapFile{at(2, 2)}.write(gui.cli.file("town.mbtiles"));
        gui.type("path", gui.cli.file("town.mbtiles"));
        QVERIFY(gui.click("save"));
        auto* view = gui.find<ui::MapView>("mapView");
        QTRY_VERIFY(showsTiles(*view));

        simulator->post([](simulation::Simulation& mesh, Now now) {
            mesh.setPower(relayOfAbout(mesh.world().nodes, 6), false, now);
        });
        const auto incidents = [&] { return gui.cli.run({"incidents", "list", "--json"}).json().array(); };
        QTRY_VERIFY_WITH_TIMEOUT(incidents().size() == 1 && incidents().at(0)["devices"].toInt() > 4, 60'000);
        QTest::qWait(3000);
        const int affected = incidents().at(0)["devices"].toInt();
        QTRY_COMPARE(gui.text("count-2").toInt(), affected);
        const auto id = static_cast<std::uint64_t>(incidents().at(0)["id"].toInteger());
        simulator->post([](simulation::Simulation& mesh, Now now) {
            mesh.setPower(relayOfAbout(mesh.world().nodes, 6), true, now);
        });
        QTRY_COMPARE_WITH_TIMEOUT(incidents().size(), 0, 90'000);
        QTRY_COMPARE(gui.text("count-2"), "0");

        gui.find<QComboBox>("colourBy")->setCurrentText("Colour: Availability, 7 days");
        QTRY_COMPARE(gui.text("class-2") + '=' + gui.text("count-2"), QString("Below 99%=%1").arg(affected));

        QVERIFY(gui.click("nav-incidents") && gui.click("allIncidents"));
        QTRY_VERIFY(gui.text("incidentTitle").startsWith(QString("#%1 ").arg(id)));
        QVERIFY(gui.click("showOnMap"));
        QTRY_COMPARE(gui.text("focusTitle"), QString("Incident %1").arg(id));
        QVERIFY(gui.click("replayFocus"));
        QTRY_COMPARE(gui.text("count-2"), "0");
        QTRY_COMPARE_WITH_TIMEOUT(gui.text("count-2").toInt(), affected, 30'000);
        QVERIFY(gui.click("play"));
        QTRY_VERIFY(showsTiles(*view));
        QTest::keyClick(gui.find<QSlider>("replaySlider"), Qt::Key_End);
        QTRY_COMPARE(gui.text("count-2"), "0");
        QVERIFY(gui.click("live") && !gui.find<QSlider>("replaySlider"));
    }

    void movesADeviceAndTakesThatBack()
    {
        GuiFixture gui;
        ui::MapView* view = openTown(gui);
        QVERIFY(view);
        drag(*view, {at(4, 4), at(4.5, 4.5)}); // It is not selected, so that pans.
        QTest::mouseClick(view, Qt::LeftButton, {}, view->viewport().pixelOf(at(4, 4)).toPoint());
        QTRY_COMPARE(gui.text("selectionTitle"), "4/4");
        drag(*view, {at(4, 4), at(4.5, 4.5)});
        QTRY_VERIFY(gui.text("lastMove").contains("was moved by"));
        QCOMPARE(namesOf(gui, nearTo(at(4.5, 4.5))), "4/4");
        QTest::keyClick(view, Qt::Key_Z, Qt::ControlModifier);
        QTRY_COMPARE(namesOf(gui, nearTo(at(4, 4))), "4/4");

        QVERIFY(gui.click("withoutPosition") && gui.clickDevice({0x0200000000000FFF}) && gui.trigger("showOnMap"));
        QTRY_VERIFY(gui.text("selectionDetails").contains("no position"));
        QTRY_VERIFY(gui.window().currentPage().hasData());
        QTest::keyClick(view, Qt::Key_Up);
        QTest::keyClick(view, Qt::Key_M, Qt::ControlModifier);
        QTRY_COMPARE(gui.text("mapCount"), "101 devices on the map");
        VERIFY_CONTAINS(namesOf(gui, nearTo(view->viewport().centre())), "Spare");
        QVERIFY(gui.click("undoMove"));
        QTRY_COMPARE(namesOf(gui, "position:no"), "Spare");
    }

    void worksFromTheKeyboard()
    {
        GuiFixture gui;
        ui::MapView* view = openTown(gui);
        QVERIFY(view);
        const auto press = [](std::initializer_list<Qt::Key> keys) {
            for (const Qt::Key key : keys)
                QTest::keyClick(QApplication::focusWidget(), key);
        };
        QTest::keyClick(&gui.window(), Qt::Key_F, Qt::ControlModifier);
        press({Qt::Key_Return, Qt::Key_N});
        QTRY_VERIFY(gui.text("selectionTitle").startsWith("9/"));
        QCOMPARE(view->viewport().zoom(), 16); // 50 pixels, which is one press, are 80 m.
        press({Qt::Key_B, Qt::Key_Space, Qt::Key_Right, Qt::Key_Right, Qt::Key_Up, Qt::Key_Space});
        QTRY_COMPARE(gui.text("selectionTitle"), "6 devices selected");
        press({Qt::Key_Left, Qt::Key_Left, Qt::Key_Down, Qt::Key_R, Qt::Key_Space, Qt::Key_Right, Qt::Key_Space});
        QTRY_COMPARE(gui.text("selectionTitle"), "12 devices selected");
        press({Qt::Key_Left, Qt::Key_L, Qt::Key_Space, Qt::Key_Right, Qt::Key_Right, Qt::Key_Space, Qt::Key_Up,
               Qt::Key_Return});
        QTRY_COMPARE(gui.text("selectionTitle"), "2 devices selected");
        press({Qt::Key_Escape, Qt::Key_Minus, Qt::Key_Minus, Qt::Key_Minus, Qt::Key_Minus});
        QVERIFY(!gui.find<QLabel>("selectionTitle"));
        QTRY_VERIFY(view->viewport().zoom() == 12 && !view->devices().map().clusters().empty());
        press({Qt::Key_Space});
        QTRY_COMPARE(view->viewport().zoom(), 14);
        press({Qt::Key_Home});
        QTRY_COMPARE(view->viewport().zoom(), 16);
    }

    void stillDrawsTheDevicesAfterBadInput()
    {
        GuiFixture gui;
        const ui::MapView* view = openTown(gui);
        QVERIFY(view);
        gui.drop("notes.mbtiles", "This is no map.");
        QTRY_VERIFY(gui.text("mapProblems").contains("not an MBTiles file"));
        gui.drop("utm.geojson", R"({"type": "Point", "coordinates": [691607, 5334760]})");
        QTRY_VERIFY(gui.text("mapProblems").contains("projected"));
        gui.drop("feeders.geojson", R"({"type": "LineString", "coordinates": [[48.1, 11.5], [48.2, 11.6]]})");
        QTRY_VERIFY(gui.text("mapProblems").contains("swapped, in feeders.geojson"));
        TestTileServer server;
        server.status = "403 Forbidden";
        QVERIFY(choose(gui, "sources", "tileServer"));
        gui.type("url", server.url());
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("mapProblems").contains("refuses, with the status 403"));
        gui.type("search", "area:nowhere");
        QTRY_VERIFY(gui.text("mapProblems").contains("no area"));

        const QImage frame = gui.find<ui::MapView>("mapView")->grab().toImage();
        const QPoint device = view->viewport().pixelOf(at(4, 4)).toPoint();
        QCOMPARE_LT(frame.pixelColor(device + QPoint(4, 0)).lightness(), 200); // The ring of an Unheard one.
    }

    void importsAndRemovesAreas()
    {
        GuiFixture gui;
        QVERIFY(openTown(gui) && gui.click("areas") && gui.click("save"));
        writeFile(gui.cli.file("wards.json"), R"({"type": "Feature", "properties": {"ward": "<b>South"}, "geometry":
            {"type": "Polygon", "coordinates": [[[11, 48], [12, 48], [12, 48.1374], [11, 48.1374]]]}})");
        gui.type("path", gui.cli.file("wards.json"));
        gui.type("property", "ward");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("areaList").startsWith("<b>South|10|"));
        QVERIFY(gui.click("showArea"));
        QTRY_COMPARE(gui.text("mapCount"), "10 devices on the map");
        QVERIFY(gui.click("areas") && gui.click("removeArea") && gui.click("agree"));
        QTRY_COMPARE(gui.text("areaList"), "");
    }

    void showsTheDemosTownAndARolloutsWaves()
    {
        GuiFixture gui;
        QVERIFY(gui.click("tryDemo") && gui.click("nav-map"));
        QTRY_VERIFY_WITH_TIMEOUT(gui.text("mapCount").startsWith("1,9"), 90'000);
        gui.type("search", "label:harbour -area:harbour");
        QTRY_COMPARE_WITH_TIMEOUT(gui.text("mapCount"), "0 devices on the map", 20'000);
        Q_EMIT gui.console().navigator().showRollout(1);
        QVERIFY(gui.click("showOnMap"));
        QTRY_COMPARE(gui.text("class-0"), "Canaries");
        QTRY_COMPARE_GT(gui.text("count-0").toInt(), 0);
        QVERIFY(gui.click("replayFocus") && gui.click("play"));
        QTest::keyClick(gui.find<QSlider>("replaySlider"), Qt::Key_Home);
        QTRY_COMPARE(gui.text("count-0"), "0");
    }
};

MESHDECK_TEST(MapPageTest)

} // namespace meshdeck::test

#include "map_page_test.moc"
