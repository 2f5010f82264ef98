#include "models/base/text.h"
#include "models/simulation/mesh_plan.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"
#include "ui/mesh/mesh_view.h"
#include "ui/widgets/theme.h"

#include <QElapsedTimer>

namespace meshdeck::bench {

Result<> inventoryImport()
{
    for (const int rows : {10'000, 100'000, 1'000'000}) {
        const test::CliFixture cli;
        QByteArray csv = "eid,name,lat,lng,labels,street\n";
        for (int row = 0; row < rows; ++row)
            csv += Eui64{0x00173B0000000000 + static_cast<std::uint64_t>(row)}.toString().toLatin1() + ",Meter " +
                   QByteArray::number(row) + ",52.51,13.25,north,Main Street\n";
        test::writeFile(cli.file("fleet.csv"), csv);
        QElapsedTimer timer;
        timer.start();
        if (cli.start({"devices", "import", cli.file("fleet.csv"), "--json"})->finish(300'000).json()["added"] != rows)
            return fail("Not every row was imported.");
        const auto millis = static_cast<double>(timer.elapsed());
        report(formatCount(static_cast<std::uint64_t>(rows)) + " rows, read and stored",
               QString("%1 s").arg(millis / 1000, 0, 'f', 2),
               QString("%1 µs a row").arg(1000 * millis / rows, 0, 'f', 1));
    }
    return {};
}

Result<> meshView()
{
    ui::applyTheme(ui::Theme::Light);
    for (const std::uint32_t size : {500U, 5000U}) {
        api::GetMesh::Reply mesh;
        for (const simulation::Node& node : simulation::planMesh(size, 1, {.panSize = size})) {
            api::GetMesh::Node& added = *mesh.add_nodes();
            added.set_eid(node.eid.toStdString());
            added.set_state(api::Device::UP);
            if (node.parent)
                added.set_parent(*node.parent);
        }
        ui::MeshView view;
        view.resize(800, 640);
        view.show();
        QCoreApplication::processEvents();
        std::vector<double> frames;
        for (int frame = 0; frame < 100; ++frame) {
            QElapsedTimer timer;
            timer.start();
            if (frame % 10 == 0)
                view.setMesh(mesh);
            else
                view.zoomBy(frame % 40 < 20 ? 1.1 : 1 / 1.1);
            view.repaint();
            frames.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
        }
        std::ranges::sort(frames);
        report(formatCount(size) + " nodes: median frame", QString("%1 ms").arg(frames[50], 0, 'f', 1),
               QString("worst %1 ms").arg(frames.back(), 0, 'f', 1));
    }
    return {};
}

} // namespace meshdeck::bench
