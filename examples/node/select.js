// Asks for the DU bushes that last 900 h, over gRPC, with nothing of plainbearing but protos/.
//   npm install --no-package-lock && node select.js [HOST:PORT]
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import grpc from "@grpc/grpc-js";
import protoLoader from "@grpc/proto-loader";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

const protos = protoLoader.loadSync("plainbearing/v1/service.proto", {
  includeDirs: [beside("../../protos")],
  enums: String,
  defaults: true,
});
const { SelectionService } = grpc.loadPackageDefinition(protos).plainbearing.v1;

const client = new SelectionService(
  process.argv[2] ?? "127.0.0.1:50051",
  grpc.credentials.createInsecure(),
  { "grpc.service_config": readFileSync(beside("service-config.json"), "utf8") },
);

const request = {
  duty: {
    shaftDiameterMm: 40,
    radialLoadN: 5000,
    motion: "MOTION_ROTATING",
    speedRpm: 50,
    requiredLifeH: 900,
  },
  filter: { materials: ["DU"] },
  detail: "DETAIL_PROBLEMS",
};

client.select(request, { deadline: Date.now() + 60_000 }, (error, response) => {
  client.close();
  if (error) {
    console.error(error.message);
    process.exitCode = 1;
    return;
  }
  for (const { part, verdict, life } of response.parts) {
    console.log(`${part.partNumber} ${verdict} ${life.hours.toFixed(1)} h`);
  }
});
